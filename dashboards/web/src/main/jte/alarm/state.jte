@import io.geartrace.model.alarm.Alarm
@param Alarm alarm
@if(alarm.state() == Alarm.State.OPEN)
  <strong>Open</strong>@if(alarm.acknowledged() != null) <span class="muted">again</span>@endif
@elseif(alarm.state() == Alarm.State.ACKNOWLEDGED)
  Acknowledged <span class="muted">by ${alarm.acknowledged().user()}</span>
@else
  Closed <span class="muted">by ${alarm.closed().user()}</span>
@endif
