@import io.geartrace.web.frame.Format
@import io.geartrace.web.spc.Selection
@import io.geartrace.web.spc.SpcPages
@param io.geartrace.web.frame.Visit visit
@param SpcPages.Overview model
@template.frame.page(visit = visit, title = "SPC", content = @`
@template.spc.head(false)
<div id="processes" data-live="control">
  @if(model.processes().isEmpty())
    @template.frame.empty(title = "No process yet", next = @`Each part on each machine gets its control charts with its first inspection. <a href="/inspections">Upload a file</a>, connect a tester, or bring in history with <code>geartrace import</code>.`)
  @else
    <div class="card">
      <table>
        <thead><tr><th>Part</th><th>Machine</th><th>Last part</th><th class="desktop-only">Measured</th><th>Nearest its limit</th><th>Way to limit</th><th>Forecast</th></tr></thead>
        <tbody>
          @for(var process : model.processes())
            !{var selection = Selection.of(process); var nearest = process.nearestLimit().orElse(null); var drift = process.soonestDrift().orElse(null);}
            <tr>
              <td><a href="${selection.processLink()}"><strong>${process.part()}</strong></a>@if(process.simulated()) <span class="badge">simulated</span>@endif</td>
              <td>${Format.orNone(process.machine())}</td>
              <td>@template.frame.verdict(process.verdict())</td>
              <td class="desktop-only">@template.frame.time(visit, process.time())</td>
              <td>@if(nearest == null)–@else<a href="${selection.stream(nearest.key()).chartLink()}">${nearest.key()}</a>@endif</td>
              <td>@template.spc.used(used = nearest == null ? null : nearest.used())</td>
              <td>@if(drift == null)<span class="muted">No drift found</span>@else<a href="${selection.stream(drift.key()).chartLink()}">${SpcPages.outlook(drift, visit.display())}</a>@endif</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
</div>
`)
