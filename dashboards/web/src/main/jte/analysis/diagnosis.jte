@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.analysis.AnalysisPages.DiagnosisView model
!{var file = model.file();}
@template.frame.page(visit = visit, title = "Diagnosis of " + file.part(), css = "report.css", content = @`
<p class="crumbs"><a href="/diagnosis">Diagnosis</a></p>
<header class="page-head">
  <h1>${file.part()}@if(file.machine() != null) on ${file.machine()}@endif</h1>
  @if(file.simulated())<span class="badge info">simulated</span>@endif
  @if(file.tool() != null)<p>Tool ${file.tool()}</p>@endif
  <div class="actions">
    <a class="button" href="/inspections/${file.basis().get(file.basis().size() - 1)}/analysis">Newest gear</a>
    <a class="button primary" download href="${Links.to("/api/v1/diagnosis/corrections", "part", file.part(), "machine", file.machine(), "last", model.last())}">Correction file</a>
  </div>
</header>
<div class="stack">
  <form class="filters" action="/diagnosis">
    <input type="hidden" name="part" value="${file.part()}">
    <input type="hidden" name="machine" value="${file.machine()}">
    <label>Gears to average <input name="last" type="number" min="1" max="40" value="${model.last()}"></label>
    <button>Update</button>
  </form>
  @for(var section : model.sections())@template.document.section(section)@endfor
</div>
`)
