@import io.geartrace.model.alarm.Alarm
@param Alarm alarm
<span class="badge ${alarm.kind() == Alarm.Kind.OUT_OF_TOLERANCE ? "bad" : "warn"}">${alarm.kind().label()}</span>
