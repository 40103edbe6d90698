@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.analysis.AnalysisPages.ComparisonView model
@template.frame.page(visit = visit, title = "Heat treatment and wear", css = "report.css", content = @`
<header class="page-head">
  <h1>Diagnosis</h1>
  @if(model.simulated())<span class="badge info">simulated</span>@endif
  <p>The first inspection of each serial number against its last.</p>
  @if(!model.sections().isEmpty())
    <div class="actions">
      @if(visit.may(io.geartrace.storage.user.Role.ENGINEER))
        <form method="post" action="/diagnosis/comparison${model.query()}">@template.frame.csrf(visit)<button>Record for SPC</button></form>
      @endif
      <a class="button primary" download href="/api/v1/comparison/corrections${model.query()}">Correction file</a>
    </div>
  @endif
</header>
@template.analysis.tabs(true)
<div class="stack">
  <form class="filters" action="/diagnosis/comparison">
    <label>Part <input name="part" required value="${visit.query().text("part")}"></label>
    <label>Lot <input name="lot" value="${visit.query().text("lot")}"></label>
    <label>Serial <input name="serial" value="${visit.query().text("serial")}"></label>
    <label>Later part number <input name="afterPart" placeholder="the same" value="${visit.query().text("afterPart")}"></label>
    <label>Pitch diameter, mm <input name="pitchDiameter" inputmode="decimal" placeholder="reference circle" value="${visit.query().text("pitchDiameter")}"></label>
    <button>Compare</button>
  </form>
  @if(model.problem() != null)<p class="notice warn">Nothing is compared: ${model.problem()}.</p>@endif
  @for(var section : model.sections())@template.document.section(section)@endfor
</div>
`)
