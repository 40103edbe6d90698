@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param java.util.List<io.geartrace.storage.archive.InspectionSummary> model
@template.frame.page(visit = visit, title = "Diagnosis", content = @`
<header class="page-head"><h1>Diagnosis</h1><p>Likely causes and corrections, from the last gears of each machine.</p></header>
@template.analysis.tabs(false)
@if(model.isEmpty())
  @template.frame.empty("No gears yet", @`Once a tester has sent a gear's traces, its machine appears here.`)
@else
  <div class="card">
    <table>
      <thead><tr><th>Part</th><th>Machine</th><th>Tool</th><th>Last gear</th><th>Verdict</th></tr></thead>
      <tbody>
        @for(var newest : model)
          <tr>
            <td><a href="${Links.to("/diagnosis", "part", newest.part(), "machine", newest.machine())}">${newest.part()}</a></td>
            <td>${newest.machine()}</td>
            <td>${newest.tool()}</td>
            <td>@template.frame.time(visit, newest.time())</td>
            <td>@template.frame.verdict(newest.verdict())</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
@endif
`)
