@param io.geartrace.web.frame.Visit visit
@param String title
@param gg.jte.Content content
@template.frame.page(visit = visit, title = title, content = @`
<header class="page-head"><h1>Administration</h1></header>
<nav class="tabs" aria-label="Administration">
  @template.frame.tab("/admin/users", "Users", visit.path().startsWith("/admin/users"))
  @template.frame.tab("/admin/tokens", "Tokens and wall links", visit.path().startsWith("/admin/tokens"))
  @template.frame.tab("/admin/audit", "Audit trail", visit.path().startsWith("/admin/audit"))
  @template.frame.tab("/admin/settings", "Settings", visit.path().startsWith("/admin/settings"))
</nav>
${content}
`)
