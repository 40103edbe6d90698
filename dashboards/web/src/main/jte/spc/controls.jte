@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.spc.ChartView model
<div class="grid-3">
  <form id="exclusion" class="card" method="post" action="/spc/exclusion" hx-boost="true">
    <h2>Exclude a point</h2>
    @template.frame.csrf(visit)@template.spc.selection(model.selection())
    <label>Point <select name="point">@template.spc.points(visit, model, false)</select></label>
    <label>Reason <input name="reason" required maxlength="500"></label>
    <div class="row"><button>Exclude</button><button name="back" value="true">Put back</button></div>
    <p class="muted small">It leaves this characteristic's limits, trend and capability. Its verdict stands.</p>
  </form>
  <form id="tool-change" class="card" method="post" action="/spc/tool-change" hx-boost="true">
    <h2>Mark a tool change</h2>
    @template.frame.csrf(visit)@template.spc.selection(model.selection())
    <label>First part with the new tool <select name="first"><option value="">The next part</option>@template.spc.points(visit, model, true)</select></label>
    <label>What was changed <input name="reason" required maxlength="500"></label>
    <button>Mark tool change</button>
    <p class="muted small">All characteristics start a new phase, and learn their limits from ${model.baseline()} parts.</p>
  </form>
  <form id="baseline" class="card" method="post" action="/spc/baseline" hx-boost="true">
    <h2>Set a new baseline</h2>
    @template.frame.csrf(visit)@template.spc.selection(model.selection())
    <div class="fields">
      <label>From <select name="first" required><option value="">Choose a part</option>@template.spc.points(visit, model, true)</select></label>
      <label>To <select name="last"><option value="">The newest</option>@template.spc.points(visit, model, true)</select></label>
    </div>
    <label>Reason <input name="reason" required maxlength="500"></label>
    <button>Set baseline</button>
    <p class="muted small">All characteristics start a new phase there, with limits from these parts.</p>
  </form>
</div>
