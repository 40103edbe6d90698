@import io.geartrace.charts.spc.CapabilityTables
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@import io.geartrace.web.spc.Analyses
@import io.geartrace.web.spc.SpcPages
@param io.geartrace.web.frame.Visit visit
@param SpcPages.ProcessView model
!{var selection = model.selection(); var display = visit.display();}
@template.frame.page(visit = visit, title = selection.name(), content = @`
<p class="crumbs"><a href="/spc">SPC</a></p>
<header class="page-head">
  <h1>${selection.name()}</h1>
  @if(model.summary().simulated())<span class="badge">simulated</span>@endif
  <div class="actions">
    <a class="button" href="${Links.to("/alarms/history", "part", selection.part(), "machine", selection.machine())}">Alarms</a>
    <a class="button" href="${Links.to("/diagnosis", "part", selection.part(), "machine", selection.machine())}">Diagnosis</a>
  </div>
</header>
<div class="split">
  <section id="risks" class="card" data-live="control">
    <header><h2>Characteristics by risk</h2><span class="muted small">Drifting ones first, then by Ppk of the last ${Analyses.RISK_POINTS} parts</span></header>
    <table class="compact">
      <thead><tr>
        <th>Characteristic</th><th class="num">Last</th><th class="num">Limits</th><th>Way to limit</th><th class="num">Ppk</th>
        <th class="num desktop-only">Expected out</th><th class="num">Signals in last 25</th><th>Limit in</th>
      </tr></thead>
      <tbody>
        @for(var risk : model.risks())
          !{var stream = risk.stream(); var capability = risk.capability(); var forecast = stream.forecast();}
          <tr>
            <td><a href="${selection.stream(stream.key()).chartLink()}">${stream.key()}</a></td>
            <td class="num ${stream.limits().contain(stream.value()) ? "" : "out"}">${display.quantity(stream.value(), stream.unit())}</td>
            <td class="num">${display.limits(stream.limits(), stream.unit())}</td>
            <td>@template.spc.used(stream.used())</td>
            <td class="num">${CapabilityTables.index(capability == null ? null : capability.ppk())}</td>
            <td class="num desktop-only">${CapabilityTables.ppm(capability == null ? null : capability.ppm())}</td>
            <td class="num">${risk.signals()}</td>
            <td>@if(forecast != null)<span class="badge warn" title="${SpcPages.outlook(stream, display)}">${Format.count(forecast.parts(), "part")} (${forecast.earliest()} to ${forecast.latest()})</span>@endif</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </section>
  <div class="stack">
    <section id="pareto" class="card" data-live="control">
      <header><h2>Rejects</h2><span class="muted small">By characteristic, in the last ${Format.count(Analyses.PARETO_POINTS)} parts</span></header>
      @if(model.pareto() == null)<p class="muted">No characteristic has rejected a part.</p>@else$unsafe{model.pareto().svg()}@endif
    </section>
    <form class="card" method="get" action="/api/v1/spc/report.pdf">
      <h2>Capability report</h2>
      @template.spc.selection(selection)
      <label>Lot <select name="lot">
        @for(String lot : model.lots())<option value="${lot}">${lot}</option>@endfor
        <option value="">The last ${Analyses.RISK_POINTS} parts</option>
      </select></label>
      <button>Download PDF</button>
    </form>
  </div>
</div>
`)
