@import io.geartrace.model.Units
@import io.geartrace.model.evaluation.Provenance
@import io.geartrace.model.evaluation.Symbols
@import io.geartrace.storage.user.Role
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.part.StandardPages.Shown model
!{var standard = model.standard();}
@template.frame.page(visit = visit, title = standard.title(), css = "part.css", content = @`
<p class="crumbs"><a href="/parts">Parts</a> / <a href="/parts/tables">Tolerance tables</a></p>
<header class="page-head"><h1>${standard.title()}</h1><code>${standard.code()}</code></header>
<div class="split">
  <section class="card">
    <form class="filters" method="get" action="/parts/tables/view">
      <input type="hidden" name="code" value="${standard.code()}">
      <label>Module <input name="module" value="${model.size().verbatim("module")}" inputmode="decimal" required></label>
      <label>${model.forGears() ? "Teeth" : "Starts"} <input name="teeth" value="${model.size().verbatim("teeth")}" inputmode="numeric" required></label>
      @if(model.forGears())
        <label>Face width, mm <input name="face_width" value="${model.size().verbatim("face_width")}" inputmode="decimal" required></label>
        <label>Helix angle <input name="helix_angle" value="${model.size().verbatim("helix_angle")}" inputmode="decimal" placeholder="0"></label>
      @endif
      <button>Show limits</button>
    </form>
    @if(model.limits().isEmpty())
      <p class="notice warn">No limits: ${model.outside()}. They are not extrapolated.</p>
    @else
      <table class="compact" id="limits">
        <thead><tr><th>Class</th><th class="desktop-only"></th>@for(var grade : model.limits().keySet())<th class="num">${grade}</th>@endfor</tr></thead>
        <tbody>
        @for(var symbol : standard.symbols())
          <tr>
            <th scope="row">${Symbols.greek(symbol)}</th><td class="muted desktop-only">${Symbols.name(symbol)}</td>
            @for(var limits : model.limits().values())
              !{var cell = limits.get(symbol);}
              @if(cell == null)<td class="num muted">–</td>
              @else<td class="num ${cell.provenance().code()}">${visit.display().number(cell.amount(), Units.MICROMETRE)}<sup>${cell.provenance() == Provenance.UNCONFIRMED ? "†" : cell.provenance() == Provenance.ONE_SOURCE ? "*" : ""}</sup></td>@endif
            @endfor
          </tr>
        @endfor
        </tbody>
      </table>
      <p class="muted small">Limits in ${visit.display().unit(Units.MICROMETRE)}. † unconfirmed: recalled or derived. * found in one secondary source. Unmarked: checked against two sources, or stated by this plant. – no value is known.</p>
    @endif
  </section>
  <div class="stack">
    @if(standard.confirmation() != null)
      <section class="card">
        <h2>Confirmed by ${standard.confirmation().user()}</h2>
        <p>On @template.frame.time(visit = visit, at = standard.confirmation().at()), against ${standard.confirmation().content()}</p>
        @template.part.withdraw(visit = visit, code = standard.code(), subject = "confirmation")
      </section>
    @elseif(standard.builtIn() && visit.may(Role.ENGINEER))
      <form class="card" method="post" action="/parts/tables/confirm" hx-boost="true">
        <h2>Confirm these limits</h2>
        @template.frame.csrf(visit)
        <input type="hidden" name="code" value="${standard.code()}">
        <p class="muted small">Reports and certificates will name you instead of calling limits unconfirmed. That holds for every size and class of this standard.</p>
        <label>The copy that you compared them with <input name="against" required placeholder="edition and document number"></label>
        <button class="primary">Confirm as ${visit.user()}</button>
      </form>
    @endif
    @if(standard.table() != null)
      <section class="card">
        <header><h2>This plant's table</h2><span class="muted">${standard.table().user()}, @template.frame.time(visit = visit, at = standard.table().at())</span></header>
        <pre class="long" tabindex="0">${standard.table().content()}</pre>
        @template.part.withdraw(visit = visit, code = standard.code(), subject = "table")
      </section>
    @endif
  </div>
</div>
`)
