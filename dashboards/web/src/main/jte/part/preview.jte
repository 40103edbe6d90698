@import io.geartrace.model.Units
@import io.geartrace.model.evaluation.Provenance
@import io.geartrace.model.evaluation.Symbols
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.part.PreviewView model
!{var preview = model.preview();}
!{var display = model.display();}
<div class="stack">
@if(preview == null)
  <p class="notice warn" role="status">${model.problem()}</p>
@else
  @if(preview.geometry().isEmpty() && preview.limits().isEmpty() && preview.trials().isEmpty())
    @template.frame.empty(title = "Nothing to show yet", next = @`Give module, teeth, pressure angle and face width to see the derived geometry, and a class to see its limits.`)
  @endif
  @for(var warning : preview.warnings().stream().limit(3).toList())<p class="notice warn">${warning}</p>@endfor
  @if(preview.warnings().size() > 3)<p class="muted">And ${Format.count(preview.warnings().size() - 3, "more warning")}.</p>@endif
  @if(!model.figures().isEmpty())
    <section class="card">
      <header><h2>K-charts</h2><span class="muted">${preview.trials().isEmpty() ? "no traces of this part yet" : "over the traces of the last " + Format.count(preview.trials().size(), "inspection")}</span></header>
      <div class="grid-2">@for(var figure : model.figures())<div class="chart">$unsafe{figure}</div>@endfor</div>
    </section>
  @endif
  @if(!preview.trials().isEmpty())
    <section class="card" id="trials">
      <h2>The last inspections</h2>
      <table class="compact">
        <thead><tr><th>Measured</th><th>Serial</th><th>As stored</th><th>By this specification</th><th>Class</th><th class="num">Least K-chart margin</th><th>Fails in</th></tr></thead>
        <tbody>
        @for(var trial : preview.trials())
          <tr>
            <td><a href="/inspections/${Links.encode(trial.id())}">@template.frame.time(visit = visit, at = trial.time())</a></td>
            <td>${Format.orNone(trial.serial())}</td>
            <td>@template.frame.verdict(trial.stored())</td>
            <td class="tried">@template.frame.verdict(trial.verdict())</td>
            <td>${Format.orNone(trial.achievedClass())}</td>
            <td class="num">${display.quantity(trial.leastMargin(), Units.MICROMETRE)}</td>
            <td>${String.join(", ", trial.failing().stream().map(Symbols::greek).toList())}</td>
          </tr>
        @endfor
        </tbody>
      </table>
    </section>
  @endif
  <div class="derived">
    @if(!preview.limits().isEmpty())
      <section class="card" id="limits">
        <h2>Limits</h2>
        <table class="compact">
          <tbody>
          @for(var limit : preview.limits())
            <tr>
              <th scope="row" class="nowrap"><abbr title="${Symbols.name(limit.symbol())}">${Symbols.greek(limit.symbol())}</abbr> ${limit.flank() == null ? "" : limit.flank().code()}</th>
              <td class="num">${display.limits(limit.limits(), limit.unit())} ${display.unit(limit.unit())}</td>
              <td class="muted">${limit.source()} @if(limit.provenance() == Provenance.UNCONFIRMED)<span class="badge warn">unconfirmed</span>@endif</td>
            </tr>
          @endfor
          </tbody>
        </table>
      </section>
    @endif
    @if(!preview.geometry().isEmpty())
      <section class="card" id="geometry">
        <h2>Derived geometry</h2>
        <table class="compact">
          <tbody>@for(var size : preview.geometry())<tr><td>${size.name()}</td><td class="num">${display.quantity(size.value(), size.unit())}</td></tr>@endfor</tbody>
        </table>
      </section>
    @endif
  </div>
@endif
</div>
