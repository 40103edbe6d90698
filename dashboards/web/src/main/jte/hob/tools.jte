@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.storage.Page<io.geartrace.storage.hob.Tools.Tool> model
@template.frame.page(visit = visit, title = "Tools", content = @`
  <header class="page-head"><h1>Tools</h1><p>Each hob as its last inspection found it.</p></header>
  <div id="tools" data-live="inspection">
    @if(model.total() == 0)
      @template.frame.empty(title = "No hobs yet", next = @`A hob appears here with its first inspection. <a href="/inspections">Upload</a> a trace sheet with the rows <code>kind,hob</code> and <code>serial</code>, or connect a hob tester.`)
    @else
      <div class="card">
        <table>
          <thead><tr><th>Hob</th><th>Type</th><th>Verdict</th><th>Class</th><th>Last inspected</th><th class="num">Inspections</th><th class="num">Gears measured</th></tr></thead>
          <tbody>
          @for(var tool : model.items())
            <tr>
              <td><a href="${Links.to("/tools/show", "name", tool.name())}">${tool.name()}</a>@if(tool.simulated()) <span class="muted small">simulated</span>@endif</td>
              <td class="nowrap">${tool.part()}</td>
              <td>@template.frame.verdict(tool.verdict())</td>
              <td>${Format.orNone(tool.achievedClass())}</td>
              <td>@template.frame.time(visit, tool.inspectedAt())</td>
              <td class="num">${Format.count(tool.inspections())}</td>
              <td class="num">${Format.count(tool.gears())}</td>
            </tr>
          @endfor
          </tbody>
        </table>
        @template.frame.pager(visit, model.total())
      </div>
    @endif
  </div>
`)
