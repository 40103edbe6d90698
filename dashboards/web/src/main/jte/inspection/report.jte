@import io.geartrace.charts.display.UnitSystem
@import io.geartrace.charts.trace.Magnification
@import io.geartrace.model.evaluation.Evaluation
@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@import io.geartrace.web.inspection.Export
@import io.geartrace.web.part.PartPages
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.inspection.InspectionPages.View model
!{var evaluation = model.shown().evaluation(); var report = model.report(); var query = visit.query();}
!{var title = evaluation.part() + (evaluation.serial() == null ? "" : " · " + evaluation.serial());}
!{var hob = evaluation.kind() == Evaluation.Kind.HOB; var tool = hob ? evaluation.serial() : evaluation.tool();}
@template.frame.page(visit = visit, title = title, css = "report.css", js = "report.js", content = @`
<p class="crumbs"><a href="/inspections">Inspections</a> / <a href="${Links.to("/inspections", "part", evaluation.part())}">${evaluation.part()}</a></p>
<header class="page-head">
  <h1>${title}</h1>
  <div class="actions">
    @if(evaluation.revision() != null)<a class="button" href="${PartPages.link(evaluation.part())}">Part</a>
    @elseif(visit.may(Role.ENGINEER) && !hob)<a class="button" href="${Links.to("/parts/edit", "inspection", evaluation.id())}">Specify the part</a>@endif
    @if(!hob)<a class="button" href="${Links.to("/spc/process", "part", evaluation.part(), "machine", evaluation.machine())}">SPC</a>@endif
    @if(tool != null)<a class="button" href="${Links.to("/tools/show", "name", tool)}">Tool</a>@endif
    @if(hob)<a class="button" href="${Links.to("/certificates/new", "inspection", evaluation.id())}">Certificate</a>@endif
    @if(!report.traces().isEmpty())<a class="button" href="${model.page()}/analysis">Analysis</a>@endif
    <a class="button primary" id="pdf" href="${model.api("/report.pdf", "evaluation", query.text("evaluation"), "units", query.text("units"), "paper", query.text("paper"), "magnification", query.text("magnification"))}">PDF report</a>
  </div>
</header>
@template.inspection.latest(visit, model.latest())
<section class="card document" id="summary">
  @for(var block : report.summary())@template.document.block(block)@endfor
</section>
<form class="view" method="get" action="${model.page()}">
  @if(query.text("evaluation") != null)<input type="hidden" name="evaluation" value="${model.shown().number()}">@endif
  <label>Units <select class="small" name="units">
    @for(var units : UnitSystem.values())<option value="${units.code()}" selected="${units == model.options().display().units()}">${Format.words(units)}</option>@endfor
  </select></label>
  @if(!report.traces().isEmpty())
  <label>Magnification <select class="small" name="magnification">
    <option value="">To fit</option>
    @for(var step : Magnification.STEPS)<option value="${step.times()}" selected="${step.equals(model.options().magnification())}">${step.times()}:1</option>@endfor
  </select></label>
  @endif
  <button class="small">Show</button>
  @if(!report.traces().isEmpty())<span class="muted small">Point at a trace for its values. Double-click or Ctrl + wheel zooms, and dragging pans.</span>@endif
</form>
@if(!report.traces().isEmpty())
<div class="sheets" id="traces">@for(var section : report.traces())@template.document.section(section)@endfor</div>
@endif
<div class="sheets">
  @if(!report.charts().isEmpty())<div class="stack" id="charts">@for(var section : report.charts())@template.document.section(section)@endfor</div>@endif
  <div class="stack" id="notes">
    @if(!model.alarms().isEmpty())<section class="card" id="alarms"><h2>Alarms</h2>@template.inspection.alarms(visit, model.alarms())</section>@endif
    @for(var section : report.notes())@template.document.section(section)@endfor
    <section class="card" id="evaluations">
      <h2>Evaluations</h2>
      <table class="compact">
        <thead><tr><th>No.</th><th>Reason</th><th>Revision</th><th>Software</th><th>Verdict</th></tr></thead>
        <tbody>
        @for(var each : model.evaluations())
          <tr>
            <td>@if(each.number() == model.shown().number())<strong>${each.number()}, shown</strong>@else<a href="${visit.with("evaluation", each.number())}">Show ${each.number()}</a>@endif</td>
            <td>${switch (each.reason()) { case RECEIVED -> "Received"; case COMPLETED -> "Its other file arrived"; case REEVALUATED -> "Evaluated again"; }}</td>
            <td>${Format.orNone(each.evaluation().revision())}</td>
            <td>${each.evaluation().software()}</td>
            <td>@template.frame.verdict(each.evaluation().verdict())</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </section>
    <section class="card" id="downloads">
      <h2>Downloads</h2>
      <div class="row">
        @for(int i = 0; i < model.dossier().files().size(); i++)
          !{var name = model.dossier().files().get(i).name();}
          <a class="button small" href="${model.api("/raw", "file", i + 1)}">Raw data@if(!name.isEmpty()): ${name}@endif</a>
        @endfor
        @for(var format : Export.values())<a class="button small" href="${Links.to("/api/v1/inspections/export", "format", format, "id", evaluation.id(), "units", query.text("units"))}">${format.label()}</a>@endfor
        <a class="button small" href="${model.api("", "evaluation", query.text("evaluation"))}">JSON</a>
      </div>
    </section>
  </div>
</div>
`)
