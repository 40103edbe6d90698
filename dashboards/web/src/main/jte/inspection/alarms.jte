@import io.geartrace.model.alarm.Alarm
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param java.util.List<Alarm> alarms
<table class="compact">
  @for(var alarm : alarms)
    <tr>
      <td><span class="badge ${alarm.state() != Alarm.State.OPEN ? "" : alarm.kind().holdsPart() ? "bad" : "warn"}">${alarm.kind().label()}</span></td>
      <td><a href="/alarms/${Links.encode(alarm.id())}">${alarm.subject()}</a>: ${alarm.message()}</td>
      <td class="num muted">${alarm.state().code()}, @template.frame.time(visit, alarm.updatedAt())</td>
    </tr>
  @endfor
</table>
