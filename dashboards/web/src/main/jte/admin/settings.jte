@import io.geartrace.charts.display.Paper
@import io.geartrace.charts.display.UnitSystem
@param io.geartrace.web.frame.Visit visit
@param java.util.List<String> model
!{var display = visit.display();}
@template.admin.page(visit = visit, title = "Settings", content = @`
<form class="card prose" method="post" action="/admin/settings" hx-boost="true">
  <h2>Pages and reports</h2>
  <p class="muted">These change how values are shown, for everyone. Stored data, verdicts and the API's JSON stay in mm, µm and UTC.</p>
  @template.frame.csrf(visit)
  <label>Units
    <select name="units">
      <option value="metric" selected="${display.units() == UnitSystem.METRIC}">Metric: mm, deviations in µm</option>
      <option value="inch" selected="${display.units() == UnitSystem.INCH}">Inch: in, deviations in 0.0001 in</option>
    </select>
  </label>
  <label>Paper
    <select name="paper">
      <option value="a4" selected="${display.paper() == Paper.A4}">A4</option>
      <option value="letter" selected="${display.paper() == Paper.LETTER}">Letter</option>
    </select>
  </label>
  <label>Time zone
    <input name="zone" list="zones" value="${display.zone().getId()}" autocomplete="off" required>
    <small>It is now ${display.time(java.time.Instant.now())}. Uploaded files that name no zone are read in this one.</small>
  </label>
  <datalist id="zones">@for(String zone : model)<option value="${zone}"></option>@endfor</datalist>
  <button class="primary">Save</button>
</form>
`)
