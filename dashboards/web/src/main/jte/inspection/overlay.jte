@import io.geartrace.charts.trace.Overlay
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.inspection.Overlaid model
@template.frame.page(visit = visit, title = "Overlay", css = "report.css", js = "report.js", content = @`
<p class="crumbs"><a href="/inspections">Inspections</a></p>
<header class="page-head">
  <h1>Overlay of ${Format.count(model.evaluations().size(), "inspection")}</h1>
  <p>Every measured tooth is drawn, each trace about its own mean. Plus material is up.</p>
</header>
@if(!model.sameGear())<p class="notice warn">These gears differ in geometry, so their traces do not cover the same stretch.</p>@endif
<section class="card" id="key">
  <table class="compact">
    <thead><tr><th>No.</th><th>Line</th><th>Part</th><th>Serial</th><th>Measured</th><th>Machine</th><th>Tool</th><th>Verdict</th></tr></thead>
    <tbody>
    @for(int i = 0; i < model.evaluations().size(); i++)
      !{var evaluation = model.evaluations().get(i);}
      <tr>
        <td>${i + 1}</td>
        <td class="key">$unsafe{Overlay.key(i).svg()}</td>
        <td>${evaluation.part()}@if(evaluation.simulated()) <small class="muted">simulated</small>@endif</td>
        <td><a href="/inspections/${Links.encode(evaluation.id())}">${evaluation.serial() == null ? "Report" : evaluation.serial()}</a></td>
        <td>@template.frame.time(visit, evaluation.measuredAt())</td>
        <td>${Format.orNone(evaluation.machine())}</td>
        <td>${Format.orNone(evaluation.tool())}</td>
        <td>@template.frame.verdict(evaluation.verdict())</td>
      </tr>
    @endfor
    </tbody>
  </table>
</section>
@for(var section : model.charts())@template.document.section(section)@endfor
<section class="card document" id="values">
  <h2>Values</h2>
  <p class="muted small">Over the teeth: the mean of signed values, the largest of deviations, the least of margins. A value is marked if any tooth did not pass.</p>
  @template.document.block(model.values())
</section>
`)
