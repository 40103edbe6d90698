@import io.geartrace.charts.evaluation.Wording
@import io.geartrace.charts.trace.Overlay
@import io.geartrace.model.evaluation.Verdict
@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@import io.geartrace.web.inspection.Export
@import io.geartrace.web.inspection.Search
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.inspection.InspectionPages.Listing model
!{var query = visit.query();}
@template.frame.page(visit = visit, title = "Inspections", css = "report.css", js = "inspections.js", content = @`
<header class="page-head">
  <h1>Inspections</h1>
  @if(visit.may(Role.OPERATOR))
  <div class="actions dropzone" id="drop">
    Drop a tester's files anywhere on this page, or <button type="button" id="choose">Choose files</button>
    <input type="file" id="files" multiple hidden>
  </div>
  @endif
</header>
<ul id="uploads" class="stack" aria-live="polite"></ul>
<form class="card filters" method="get" action="/inspections" role="search">
  <label>Part <input name="part" list="parts" value="${query.text("part")}"></label>
  <label>Serial <input name="serial" value="${query.text("serial")}"></label>
  <label>Lot <input name="lot" value="${query.text("lot")}"></label>
  <label>Machine <input name="machine" list="machines" value="${query.text("machine")}"></label>
  <label>Tool <input name="tool" value="${query.text("tool")}"></label>
  <label>Verdict <select name="verdict">
    <option value="">Any</option>
    @for(var verdict : Verdict.values())<option value="${verdict.code()}" selected="${verdict == query.code("verdict", Verdict.class)}">${Format.words(verdict)}</option>@endfor
  </select></label>
  <label>From <input name="from" type="date" value="${query.text("from")}"></label>
  <label>To <input name="to" type="date" value="${query.text("to")}"></label>
  <div class="row"><button class="primary">Search</button>@if(model.filtered())<a class="button" href="/inspections">Clear</a>@endif</div>
  <datalist id="parts">@for(var part : model.parts())<option value="${part}"></option>@endfor</datalist>
  <datalist id="machines">@for(var machine : model.machines())<option value="${machine}"></option>@endfor</datalist>
</form>
<div id="open-alarms" data-live="alarm">
@if(model.openAlarms().total() > 0)
  <section class="card">
    <header><h2>${Format.count(model.openAlarms().total(), "open alarm")}</h2><a class="actions" href="/alarms">All alarms</a></header>
    @template.inspection.alarms(visit, model.openAlarms().items())
  </section>
@endif
</div>
<div id="inspections" data-live="inspection">
@if(model.found().total() == 0 && model.filtered())
  @template.frame.empty(title = "Nothing matches", next = @`Names must match exactly. Take a filter away, or <a href="/inspections">show all</a>.`)
@elseif(model.found().total() == 0)
  @template.frame.empty(title = "No inspections yet", next = @`Connect a tester with <code>geartrace agent</code>, load old files with <code>geartrace import</code>, or as an operator drop a file here. New inspections appear by themselves.`)
@else
  <form class="card" method="get" action="/inspections/overlay">
    <header>
      <h2>${Format.count(model.found().total(), "inspection")}</h2>
      <span class="muted small" id="paused" hidden>The list stands still while rows are ticked.</span>
      <div class="actions">
        <button class="small" id="overlay" data-most="${Overlay.MOST}" title="Tick 2 to ${Overlay.MOST} rows">Overlay ticked</button>
        <span class="muted small">Export <span id="exported">all</span></span>
        @for(var format : Export.values())<a class="button small" data-export href="${Search.exportLink(visit, format)}">${format.label()}</a>@endfor
      </div>
    </header>
    <div class="scroll"><table class="compact inspections">
      <thead><tr>
        <th><span class="sr-only">Ticked</span></th><th>Measured</th><th>Part</th><th>Serial</th><th>Verdict</th><th>Not passed</th><th class="num">Class</th>
        <th>Machine</th><th class="desktop-only">Tool</th><th class="desktop-only">Lot</th><th class="desktop-only">Station</th>
      </tr></thead>
      <tbody>
      @for(var item : model.found().items())
        <tr>
          <td><input type="checkbox" name="id" value="${item.id()}" aria-label="Tick ${item.part()} ${item.serial()}"></td>
          <td><a href="/inspections/${Links.encode(item.id())}">@template.frame.time(visit, item.time())</a>@if(item.measuredAt() == null) <small class="muted">received</small>@endif</td>
          <td><a class="quiet" href="${visit.with("part", item.part())}">${item.part()}</a>@if(item.simulated()) <small class="muted">simulated</small>@endif</td>
          <td class="nowrap"><a href="/inspections/${Links.encode(item.id())}">${Format.orNone(item.serial())}</a></td>
          <td>@template.frame.verdict(item.verdict())</td>
          <td>${String.join(", ", item.failing().stream().limit(4).map(Wording::greek).toList())}@if(item.failing().size() > 4) <span class="muted">and ${item.failing().size() - 4} more</span>@endif</td>
          <td class="num">${Format.orNone(item.achievedClass())}</td>
          <td class="nowrap">${Format.orNone(item.machine())}</td>
          <td class="desktop-only nowrap">${Format.orNone(item.tool())}</td>
          <td class="desktop-only nowrap">${Format.orNone(item.lot())}</td>
          <td class="desktop-only muted">${item.station()}</td>
        </tr>
      @endfor
      </tbody>
    </table></div>
    @template.frame.pager(visit, model.found().total())
  </form>
@endif
</div>
`)
