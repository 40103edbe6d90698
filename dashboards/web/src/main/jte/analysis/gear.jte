@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.analysis.AnalysisPages.GearView model
!{var gear = model.evaluation();}
@template.frame.page(visit = visit, title = "Analysis of " + gear.part(), css = "report.css", content = @`
<p class="crumbs"><a href="/inspections">Inspections</a> / <a href="/inspections/${gear.id()}">${gear.part()} ${gear.serial()}</a></p>
<header class="page-head">
  <h1>Flank analysis</h1>
  @if(gear.simulated())<span class="badge info">simulated</span>@endif
  <div class="actions">
    @if(gear.serial() != null)
      <a class="button" href="${Links.to("/diagnosis/comparison", "part", gear.part(), "serial", gear.serial())}">Compare over time</a>
    @endif
    <a class="button" href="${Links.to("/diagnosis", "part", gear.part(), "machine", gear.machine())}">What to adjust</a>
  </div>
</header>
<div class="stack">
  @for(var section : model.sections())@template.document.section(section)@endfor
</div>
`)
