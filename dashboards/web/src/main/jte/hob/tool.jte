@import io.geartrace.model.Units
@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.hob.ToolPages.View model
!{var history = model.record(); var tool = history.tool(); var display = visit.display(); var um = Units.MICROMETRE;}
@template.frame.page(visit = visit, title = tool.name(), css = "hob.css", js = "report.js", content = @`
  <p class="crumbs"><a href="/tools">Tools</a></p>
  <header class="page-head">
    <h1>${tool.name()}</h1>
    @template.frame.verdict(tool.verdict())
    <p>${tool.part()}@if(tool.achievedClass() != null), class ${tool.achievedClass()}@endif@if(tool.simulated()), simulated@endif</p>
    <div class="actions"><a class="button primary" href="${Links.to("/certificates/new", "inspection", tool.inspection())}">Certify the last inspection</a></div>
  </header>
  @if(history.awaitsInspection())<p class="notice warn">This hob has been sharpened since its last inspection.</p>@endif
  <div class="split">
    <div class="stack">
      <section class="card">
        <h2>Inspections</h2>
        <table class="compact">
          <thead><tr><th>Measured</th><th class="num">Sharpenings</th><th>Verdict</th><th>Class</th><th class="num">fe, ${display.unit(um)}</th><th class="num">Fe, ${display.unit(um)}</th><th>Likely cause</th><th>Issue</th></tr></thead>
          <tbody>
          @for(var state : history.inspections())
            <tr>
              <td><a href="/inspections/${Links.encode(state.id())}">@template.frame.time(visit, state.at())</a></td>
              <td class="num">${state.sharpenings() == null ? "–" : state.sharpenings().toString()}</td>
              <td>@template.frame.verdict(state.verdict())</td>
              <td>${Format.orNone(state.achievedClass())}</td>
              <td class="num">${display.number(state.worst("fe"), um)}</td>
              <td class="num">${display.number(state.worst("Fe"), um)}</td>
              <td>${state.findings().isEmpty() ? "–" : state.findings().get(0).summary()}</td>
              <td><a href="${Links.to("/certificates/new", "inspection", state.id())}">Certificate</a></td>
            </tr>
          @endfor
          </tbody>
        </table>
      </section>
      <section class="card">
        <h2>Certificates</h2>
        @if(history.certificates().isEmpty())
          <p class="muted">None yet. Choose “Certificate” beside an inspection.</p>
        @else
          @template.hob.certificateTable(visit, history.certificates(), false)
        @endif
      </section>
      @if(history.inspections().size() > 1)
        @template.document.section(new io.geartrace.charts.document.Section("Trend", model.trend()))
      @endif
      <div class="stack" id="prediction">
        @if(!model.parts().isEmpty())
          <form class="card filters" action="/tools/show#prediction">
            <input type="hidden" name="name" value="${tool.name()}">
            <label>Part <select name="part">@for(String part : model.parts())<option value="${part}" selected="${part.equals(model.part())}">${part}</option>@endfor</select></label>
            <label>Hob as inspected on
              <select name="inspection">@for(var state : history.inspections())<option value="${state.id()}" selected="${state.id().equals(model.inspection())}">${visit.format().time(state.at())}</option>@endfor</select>
            </label>
            <label class="check"><input type="checkbox" name="turnedOver" checked="${model.turnedOver()}"> The left flank cuts the gear's right</label>
            <button>Predict the profile</button>
          </form>
        @endif
        @template.document.section(model.prediction())
      </div>
    </div>
    <div class="stack">
      <section class="card">
        <h2>Gears cut</h2>
        @if(history.gears().isEmpty())
          <p class="muted">No inspected gear names ${tool.name()} as its tool.</p>
        @else
          <table class="compact">
            <thead><tr><th>Part</th><th class="num">Measured</th><th class="num">Rejected</th><th>Last</th></tr></thead>
            <tbody>
            @for(var gears : history.gears())
              <tr>
                <td><a href="${Links.to("/inspections", "part", gears.part(), "tool", tool.name())}">${gears.part()}</a></td>
                <td class="num">${Format.count(gears.gears())}</td>
                <td class="num">${Format.count(gears.nonconforming())}</td>
                <td>@template.frame.time(visit, gears.last())</td>
              </tr>
            @endfor
            </tbody>
          </table>
        @endif
      </section>
      <section class="card">
        <h2>Sharpening log</h2>
        @if(history.sharpenings().isEmpty())
          <p class="muted">No entries yet.</p>
        @else
          <table class="compact">
            <thead><tr><th>When</th><th class="num">Stock</th><th>By</th></tr></thead>
            <tbody>
            @for(var entry : history.sharpenings())
              <tr>
                <td>@template.frame.time(visit, entry.at())</td>
                <td class="num">${display.quantity(entry.stockRemoved(), Units.MILLIMETRE)}</td>
                <td>${entry.by()}@if(!entry.note().isEmpty()): ${entry.note()}@endif</td>
              </tr>
            @endfor
            </tbody>
          </table>
        @endif
        @if(visit.may(Role.OPERATOR))
          <form class="stack" method="post" action="/tools/sharpenings" hx-boost="true">
            @template.frame.csrf(visit)
            <input type="hidden" name="name" value="${tool.name()}">
            <label>Stock removed, ${display.unit(Units.MILLIMETRE)} <input name="stock" inputmode="decimal"></label>
            <label>Note <input name="note" maxlength="500"></label>
            <button>Log a sharpening</button>
          </form>
        @endif
      </section>
    </div>
  </div>
`)
