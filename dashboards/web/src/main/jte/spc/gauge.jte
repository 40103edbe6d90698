@import io.geartrace.storage.user.Role
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.spc.GaugeStudyPages.Result model
!{var form = visit.form();}
@template.frame.page(visit = visit, title = "Gauge studies", css = "report.css", js = "gauge-study.js", content = @`
@template.spc.head(true)
<div class="split">
  @if(model.study() == null)
    @template.frame.empty(title = "Can the gauge be trusted?", next = @`For <strong>gauge R&amp;R</strong>, have 2 or 3 people measure about 10 parts 2 or 3 times, and paste a table with the columns <code>part</code>, <code>appraiser</code> and <code>value</code>. For a <strong>type 1 study</strong>, measure one master 25 to 50 times, paste a <code>value</code> column, and give the reference value and the tolerance.`)
  @else
    <div id="study" class="stack">
      @template.document.section(model.study())
      <form method="post" action="/spc/gauge/report.pdf" hx-boost="false">
        @template.frame.csrf(visit)
        @for(String field : java.util.List.of("name", "table", "reference", "tolerance"))<input type="hidden" name="${field}" value="${form.verbatim(field)}">@endfor
        <button>Download PDF</button>
      </form>
    </div>
  @endif
  @if(visit.may(Role.OPERATOR))
    <form id="readings" class="card" method="post" action="/spc/gauge" hx-boost="true">
      <h2>Readings</h2>
      @template.frame.csrf(visit)
      <label>Gauge and characteristic <input name="name" value="${form.verbatim("name")}"></label>
      <label>Table, pasted from a spreadsheet <textarea class="mono" name="table" rows="12" required placeholder="part,appraiser,value">${form.verbatim("table")}</textarea></label>
      <label>Or a CSV file <input id="table-file" type="file" accept=".csv,.txt,.tsv"></label>
      <div class="fields">
        <label>Tolerance width <input name="tolerance" inputmode="decimal" value="${form.verbatim("tolerance")}"></label>
        <label>Reference, for type 1 <input name="reference" inputmode="decimal" value="${form.verbatim("reference")}"></label>
      </div>
      <button class="primary">Analyse</button>
    </form>
  @else
    <p class="notice">An operator or engineer can run a study here.</p>
  @endif
</div>
`)
