@import io.geartrace.model.alarm.Alarm
@import io.geartrace.web.frame.Format
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.alarm.AlarmPages.Listing model
@template.frame.page(visit = visit, title = "Alarms", content = @`
<header class="page-head"><h1>Alarms</h1></header>
<nav class="tabs" aria-label="Alarms">
  @template.frame.tab(href = "/alarms", label = "Inbox", current = !model.history())
  @template.frame.tab(href = "/alarms/history", label = "History", current = model.history())
</nav>
<form class="filters" method="get" action="${visit.path()}">
  <label>Part <input name="part" value="${model.search().part()}"></label>
  <label>Machine <input name="machine" value="${model.search().machine()}"></label>
  <label>Kind <select name="kind">
    <option value="">Any</option>
    @for(Alarm.Kind kind : Alarm.Kind.values())<option value="${kind.code()}" selected="${kind == model.search().kind()}">${kind.label()}</option>@endfor
  </select></label>
  <label>State <select name="state">
    <option value="">Any</option>
    @for(Alarm.State state : Alarm.State.values())
      @if(model.history() || state != Alarm.State.CLOSED)<option value="${state.code()}" selected="${state == model.search().state()}">${Format.words(state)}</option>@endif
    @endfor
  </select></label>
  <button>Filter</button>
</form>
<div id="alarms" class="stack" data-live="alarm">
  @for(var channel : model.failing())
    <p class="notice warn">Alarms are not reaching ${channel.channel()}: ${channel.error()}. GearTrace keeps trying.</p>
  @endfor
  @if(model.alarms().total() > 0)
    <div class="card">
      <table>
        <thead><tr><th>Raised</th><th>Kind</th><th>Where</th><th>What</th><th>State</th></tr></thead>
        <tbody>
          @for(Alarm alarm : model.alarms().items())
            <tr>
              <td>@template.frame.time(visit, alarm.raisedAt())</td>
              <td>@template.alarm.kind(alarm)</td>
              <td>${alarm.subject()}@if(alarm.simulated()) <small class="muted">simulated</small>@endif</td>
              <td>
                <a href="/alarms/${alarm.id()}">${alarm.message()}</a>
                @if(alarm.kind().holdsPart() && alarm.count() > 1)<span class="badge">${Format.count(alarm.count(), "part")}</span>@endif
                @if(alarm.closed() != null)<br><small class="muted">Cause: ${alarm.closed().cause()}. Action: ${alarm.closed().action()}</small>@endif
              </td>
              <td>@template.alarm.state(alarm)</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
    @template.frame.pager(visit, model.alarms().total())
  @else
    @template.frame.empty(title = model.history() ? "No alarms found" : "No alarms are waiting", next = @`An alarm appears here by itself when a part fails, a value nears its limit or drifts, or a station falls silent. Meanwhile, see how the processes are doing under <a href="/spc">SPC</a>.`)
  @endif
</div>
`)
