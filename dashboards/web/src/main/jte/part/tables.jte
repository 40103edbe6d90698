@import io.geartrace.storage.user.Role
@import io.geartrace.web.part.StandardPages
@param io.geartrace.web.frame.Visit visit
@param StandardPages.Listing model
@template.frame.page(visit = visit, title = "Tolerance tables", css = "part.css", js = "part.js", content = @`
<header class="page-head">
  <h1>Parts</h1>
  <p>The built-in limits come from secondary sources. Confirm those that you use against your copy of the standard, or load your own.</p>
</header>
@template.part.tabs(tables = true)
<div class="split">
  <section class="card">
    <table>
      <thead><tr><th>Standard</th><th>Code</th><th>Classes</th><th>In this plant</th></tr></thead>
      <tbody>
      @for(var standard : model.standards())
        <tr>
          <th scope="row"><a href="${StandardPages.link(standard.code())}">${standard.title()}</a></th>
          <td><code>${standard.code()}</code></td>
          <td>${standard.classes().get(0)} to ${standard.classes().get(standard.classes().size() - 1)}</td>
          <td>
            @if(standard.confirmation() != null)<span class="badge good">Confirmed by ${standard.confirmation().user()}</span>@endif
            @if(standard.table() != null)<span class="badge info">${standard.builtIn() ? "Amended" : "Loaded"} by ${standard.table().user()}</span>@endif
            @if(standard.confirmation() == null && standard.table() == null)<span class="muted">As built in</span>@endif
          </td>
        </tr>
      @endfor
      </tbody>
    </table>
  </section>
  @if(visit.may(Role.ENGINEER))
    <form class="card" method="post" action="/parts/tables" hx-boost="true">
      <h2>Load a table</h2>
      @template.frame.csrf(visit)
      <p class="muted small">One row for each symbol, class and size range, in µm, finest class first. Further columns: diameter_over, diameter_to, face_width_over, face_width_to, teeth_from, teeth_to, lower, upper. Under a built-in code, your cells replace or complete that standard's.</p>
      <label>CSV file <input type="file" accept=".csv,.txt,.tsv" data-into="csv"></label>
      <label>or paste it <textarea class="mono" id="csv" name="csv" rows="9" required spellcheck="false" wrap="off" placeholder="code,works-norm-12&#10;title,Works standard 12&#10;symbol,class,module_over,module_to,limit&#10;fHa,fine,1,3.5,4&#10;fHa,normal,1,3.5,7"></textarea></label>
      <button class="primary">Load table</button>
    </form>
  @endif
</div>
`)
