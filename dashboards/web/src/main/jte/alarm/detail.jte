@import io.geartrace.model.Limits
@import io.geartrace.model.alarm.Alarm
@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.alarm.AlarmPages.Detail model
!{Alarm alarm = model.alarm(); Alarm.Response said = alarm.closed() != null ? alarm.closed() : alarm.acknowledged();}
@template.frame.page(visit = visit, title = alarm.kind().label() + ": " + alarm.subject(), content = @`
<p class="crumbs"><a href="/alarms">Alarms</a></p>
<header class="page-head"><h1>${alarm.subject()}</h1>@template.alarm.kind(alarm)@if(alarm.simulated())<span class="badge">simulated</span>@endif</header>
<div class="split">
  <div id="alarm" class="stack" data-live="alarm">
    <p class="notice ${alarm.kind() == Alarm.Kind.OUT_OF_TOLERANCE ? "bad" : "warn"}"><strong>${alarm.message()}</strong></p>
    <section class="card">
      <dl class="facts">
        <dt>State</dt><dd id="state">@template.alarm.state(alarm)</dd>
        <dt>Raised</dt>
        <dd>@template.frame.time(visit, alarm.raisedAt())@if(alarm.inspection() != null) by <a href="/inspections/${Links.encode(alarm.inspection())}">this inspection</a>@endif</dd>
        @if(!model.held().isEmpty())
          <dt>${Format.count(alarm.count(), "part")} to hold</dt>
          <dd class="row">
            @for(var part : model.held())<a href="/inspections/${Links.encode(part.inspection())}">${part.name()}</a>@endfor
            @if(alarm.count() > model.held().size())<span>and ${alarm.count() - model.held().size()} more</span>@endif
          </dd>
        @elseif(alarm.count() > 1)
          <dt>Inspections</dt>
          <dd>${alarm.count()}; see <a href="/inspections/${Links.encode(alarm.lastInspection())}">the latest</a></dd>
        @endif
        <dt>Station</dt><dd>${Format.orNone(alarm.station())}</dd>
        @if(said != null)
          <dt>Cause</dt><dd>${Format.orNone(said.cause())}</dd>
          <dt>Action</dt><dd>${Format.orNone(said.action())}</dd>
        @endif
      </dl>
    </section>
    @if(alarm.part() != null)
      <section class="card">
        <header>
          <h2>Likely cause</h2>
          <a class="actions" href="${Links.to("/diagnosis", "part", alarm.part(), "machine", alarm.machine())}">What the last parts say to adjust</a>
        </header>
        @for(var finding : alarm.diagnosis())
          <p><strong>${finding.summary()}</strong><br>@if(finding.advice() != null)${finding.advice()}<br>@endif<small class="muted">${finding.evidence()}</small></p>
        @else
          <p class="muted">This inspection alone points to no cause.</p>
        @endfor
      </section>
    @endif
    @if(!alarm.characteristics().isEmpty())
      <section class="card">
        <header>
          <h2>Characteristics</h2>
          <a class="actions" href="${Links.to("/spc/process", "part", alarm.part(), "machine", alarm.machine())}">All control charts</a>
        </header>
        <table>
          <thead><tr><th>What</th><th class="num">Value</th><th class="num">Limits</th><th><span class="sr-only">Chart</span></th></tr></thead>
          <tbody>
            @for(var symptom : alarm.characteristics())
              <tr>
                <td>${symptom.message()}</td>
                <td class="num">${visit.display().quantity(symptom.value(), symptom.unit())}</td>
                <td class="num">${visit.display().limits(new Limits(symptom.lower(), symptom.upper()), symptom.unit())}</td>
                <td class="num">
                  @if(model.streams().contains(symptom.label()))
                    <a href="${Links.to("/spc/chart", "part", alarm.part(), "machine", alarm.machine(), "stream", symptom.label())}">Chart</a>
                  @endif
                </td>
              </tr>
            @endfor
          </tbody>
        </table>
      </section>
    @endif
  </div>
  <div class="stack">
    @if(alarm.state() != Alarm.State.CLOSED && visit.may(Role.OPERATOR))
      <form class="card" method="post" action="/alarms/${alarm.id()}" hx-boost="true">
        <h2>Respond</h2>
        @template.frame.csrf(visit)
        <label>Cause <textarea name="cause" rows="2" maxlength="2000">${said == null ? null : said.cause()}</textarea></label>
        <label>Action taken <textarea name="action" rows="2" maxlength="2000">${said == null ? null : said.action()}</textarea></label>
        <div class="row">
          <button class="primary">Acknowledge</button>
          <button name="close" value="true">Close alarm</button>
        </div>
        <p class="muted small">Acknowledge to show that you have it in hand. Closing needs a cause and an action.</p>
      </form>
    @endif
    <section id="deeds" class="card" data-live="alarm">
      <h2>History</h2>
      @for(var deed : model.deeds())
        <p>
          @template.frame.time(visit, deed.at()) <strong>${model.verb(deed)}</strong> by ${deed.user()}
          @if(!deed.detail().isEmpty())<br><small class="muted">${deed.detail()}</small>@endif
        </p>
      @endfor
    </section>
  </div>
</div>
`)
