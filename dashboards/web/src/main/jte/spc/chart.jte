@import io.geartrace.charts.spc.CapabilityTables
@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@import io.geartrace.web.spc.Analyses
@import io.geartrace.web.spc.ChartView
@param io.geartrace.web.frame.Visit visit
@param ChartView model
!{var selection = model.selection(); var stream = model.stream(); var limits = stream.present().limits(); Integer asked = visit.query().integer("points");}
@template.frame.page(visit = visit, title = stream.key() + ", " + selection.name(), css = "report.css", content = @`
<p class="crumbs"><a href="/spc">SPC</a> / <a href="${selection.processLink()}">${selection.name()}</a></p>
<header class="page-head">
  <h1>${stream.key()}</h1>
  @if(model.simulated())<span class="badge">simulated</span>@endif
  <form class="actions" method="get" action="/spc/chart">
    @template.spc.selection(selection)
    <label class="check"><input type="checkbox" name="present" checked="${visit.query().flag("present")}"> Present phase only</label>
    <select name="points" aria-label="Parts to show">
      @for(int count : new int[] {50, Analyses.RISK_POINTS, 300, 1000})
        <option value="${count}" selected="${count == (asked == null ? Analyses.RISK_POINTS : asked)}">Last ${count} parts</option>
      @endfor
    </select>
    <button>Show</button>
  </form>
</header>
<div id="chart" class="stack" data-live="control">
  @if(model.outlook() != null)<p class="notice warn"><strong>${model.outlook()}</strong></p>@endif
  <section class="card">
    <dl class="stats">
      <div><dt>Tolerance</dt><dd>${model.scale().limits(stream.specification().limits())}</dd></div>
      @if(limits == null)
        <div><dt>Control limits</dt><dd>Not learned yet: it takes ${model.baseline()} parts</dd></div>
      @else
        <div><dt>Centre</dt><dd>${model.quantity(limits.center())}</dd></div>
        <div><dt>Control limits${limits.skew() == null ? "" : ", " + limits.skew().distribution().family().label()}, from ${limits.values()} parts</dt><dd>${model.quantity(limits.lcl(1))} … ${model.quantity(limits.ucl(1))}</dd></div>
      @endif
      <div><dt>Phase ${stream.present().number()}</dt><dd>${stream.present().reason()}</dd></div>
    </dl>
    $unsafe{model.level().svg()}
    @if(model.second() != null)
      <nav class="tabs" aria-label="Second chart">
        @for(var second : ChartView.Second.values())
          @template.frame.tab(href = visit.with("second", second), label = second == ChartView.Second.MOVING_RANGE ? "Moving range" : second.name(), current = second == ChartView.chosen(visit))
        @endfor
      </nav>
      $unsafe{model.second().svg()}
    @endif
    <p class="muted small">Click a point for its traces. Signals are hints; only strong ones raise an alarm.</p>
  </section>
  <div class="grid-2">
    <div class="stack">
      @if(model.histogram() != null)<section class="card">$unsafe{model.histogram().svg()}</section>@endif
      <section class="card">
        <header><h2>Machines compared</h2><span class="muted small">The last ${Analyses.RISK_POINTS} parts of each</span></header>
        @if(model.compared() == null)
          <p class="muted">Only this machine has made the part.</p>
        @else
          $unsafe{model.compared().svg()}
          <table class="compact">
            <thead><tr><th>Machine</th><th class="num">Parts</th><th class="num">Mean</th><th class="num">σ overall</th><th class="num">Ppk</th><th class="num">Rejects</th></tr></thead>
            <tbody>
              @for(var machine : model.machines())
                !{var capability = machine.capability();}
                <tr>
                  <td><a href="${selection.on(machine.machine()).chartLink()}">${Format.orNone(machine.machine())}</a></td>
                  <td class="num">${machine.values().size()}</td>
                  <td class="num">${capability == null ? "–" : model.quantity(capability.mean())}</td>
                  <td class="num">${capability == null ? "–" : model.quantity(capability.sigmaOverall())}</td>
                  <td class="num">${CapabilityTables.index(capability == null ? null : capability.ppk())}</td>
                  <td class="num">${machine.rejects()}</td>
                </tr>
              @endfor
            </tbody>
          </table>
        @endif
      </section>
    </div>
    <div class="stack">
      <section id="capability" class="card document">
        <h2>Capability of the parts shown</h2>
        @for(var block : model.capability())@template.document.block(block)@endfor
      </section>
      <section id="signals" class="card">
        <h2>Latest signals</h2>
        @if(model.notable().isEmpty())
          <p class="muted">No point is marked.</p>
        @else
          <table class="compact">
            <thead><tr><th>Part</th><th class="num">Value</th><th>Signal</th></tr></thead>
            <tbody>
              @for(var point : model.notable())
                <tr>
                  <td class="nowrap"><a href="/inspections/${Links.encode(point.inspection())}">${Analyses.name(point, visit.format())}</a></td>
                  <td class="num ${point.rejected() ? "out" : ""}">${model.quantity(point.value())}</td>
                  <td>${ChartView.remark(point)}</td>
                </tr>
              @endfor
            </tbody>
          </table>
        @endif
      </section>
    </div>
  </div>
</div>
@if(visit.may(Role.ENGINEER))@template.spc.controls(visit, model)@endif
`)
