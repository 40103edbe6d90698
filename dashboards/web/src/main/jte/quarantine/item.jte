@import io.geartrace.storage.quarantine.Quarantine
@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.quarantine.QuarantinePages.Detail model
!{var item = model.item(); boolean released = item.state() == Quarantine.State.RELEASED; boolean held = item.state() == Quarantine.State.HELD;}
@template.frame.page(visit = visit, title = "Quarantined transfer", content = @`
<p class="crumbs"><a href="/quarantine">Quarantine</a></p>
<header class="page-head">
  <h1>${item.name().isEmpty() ? "Transfer from " + item.station() : item.name()}</h1>
  <span class="badge large ${released ? "good" : held ? "warn" : ""}">${Format.words(item.state())}</span>
  <div class="actions">
    @if(model.inspected())<a class="button primary" href="/inspections/${item.id()}">Open the inspection</a>@endif
    @if(held && visit.may(Role.ENGINEER))
      <form method="post" action="/quarantine/${item.id()}/dismiss">@template.frame.csrf(visit)<button>Dismiss</button></form>
    @endif
  </div>
  <p>Received from ${item.station()} at ${visit.display().time(item.receivedAt())}</p>
</header>
<p class="notice${released ? "" : " warn"}"><strong>${released ? "It was held because:" : "Cause:"}</strong> ${item.reason()}</p>
<div class="split">
  <div class="stack">
    @for(int i = 0; i < model.files().size(); i++)
      !{var file = model.files().get(i);}
      <section class="card">
        <header>
          <h2>${file.name().isEmpty() ? "Bytes as received" : file.name()}</h2>
          <span class="muted">${Format.count(file.size(), "byte")}${file.binary() ? "; the start, in hex" : ""}</span>
          <div class="actions"><a class="button small" href="/api/v1/quarantine/${item.id()}/raw?file=${i + 1}">Download</a></div>
        </header>
        <div class="listing mono" tabindex="0" role="group" aria-label="Excerpt">
          @for(var line : file.lines())
            @if(line.afterGap())<div><span>⋮</span></div>@endif
            <div><span>${line.blamed() ? "▶ " : ""}${line.place()}</span>@if(line.blamed())<mark>${line.text()}</mark>@else${line.text()}@endif</div>
          @endfor
        </div>
        <p class="muted small">SHA-256 <code>${file.sha256()}</code></p>
      </section>
    @endfor
  </div>
  @if(!released && visit.may(Role.ENGINEER))
    <form class="card" method="post" action="/quarantine/${item.id()}/retry" hx-boost="true">
      <h2>Retry</h2>
      <p class="muted">Reads the same bytes again. Fill in only what the cause asks for. A transfer that was cut off or garbled must be sent again from the tester.</p>
      @template.frame.csrf(visit)
      <div class="fields">
        <label>Part number <input name="part"></label>
        <label>Time zone <input name="zone" placeholder="Europe/Berlin"></label>
        <label>Encoding <input name="encoding" placeholder="windows-1252"></label>
        <label>Dates
          <select name="dateOrder"><option value="">As before</option><option value="day-first">Day first</option><option value="month-first">Month first</option></select>
        </label>
        <label class="wide">Column mapping (YAML) <textarea class="mono" name="mapping" rows="5" spellcheck="false"></textarea></label>
      </div>
      <button class="primary">Retry</button>
    </form>
  @elseif(!released)
    <p class="notice">An engineer can retry or dismiss this transfer. If it was cut off or garbled, send it again from the tester.</p>
  @endif
</div>
`)
