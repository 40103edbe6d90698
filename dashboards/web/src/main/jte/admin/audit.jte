@param io.geartrace.web.frame.Visit visit
@param io.geartrace.storage.Page<io.geartrace.storage.audit.AuditTrail.Entry> model
@template.admin.page(visit = visit, title = "Audit trail", content = @`
<form class="filters">
  <label>Subject <input name="subject" value="${visit.query().text("subject")}" placeholder="Part, user or id"></label>
  <button>Filter</button>
  @if(visit.query().text("subject") != null)<a class="button" href="/admin/audit">Show all</a>@endif
</form>
@if(model.total() == 0)
  @template.frame.empty(title = "No entries", next = @`Log-ins and changes appear here. To filter, give a subject exactly as the list shows it.`)
@else
  <section class="card">
    <table>
      <thead><tr><th>When</th><th>Who</th><th>Subject</th><th>What</th></tr></thead>
      <tbody>
      @for(var entry : model.items())
        <tr>
          <td class="nowrap">${visit.display().time(entry.at())}</td>
          <td>${entry.user()}</td>
          <td><a href="${visit.with("subject", entry.subject())}">${entry.subject()}</a></td>
          <td class="anywhere"><span class="mono nowrap muted">${entry.action()}</span> ${entry.detail()}</td>
        </tr>
      @endfor
      </tbody>
    </table>
    @template.frame.pager(visit, model.total())
  </section>
@endif
`)
