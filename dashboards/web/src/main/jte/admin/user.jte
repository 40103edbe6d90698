@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.storage.user.Users.User model
@template.admin.page(visit = visit, title = model.name(), content = @`
<div class="grid-3">
  <form class="card" method="post" action="/admin/users/${Links.encode(model.name())}" hx-boost="true">
    <h2>${model.name()}</h2>
    @template.frame.csrf(visit)
    @template.admin.role(model.role())
    <label class="check"><input type="checkbox" name="enabled" checked="${model.enabled()}"> May log in</label>
    <p class="muted small">Users are disabled, never deleted, so that a name in the <a href="${Links.to("/admin/audit", "subject", model.name())}">audit trail</a> means one person.</p>
    <button class="primary">Save</button>
  </form>
  <form class="card" method="post" action="/admin/users/${Links.encode(model.name())}/password" hx-boost="true">
    <h2>Set a new password</h2>
    @template.frame.csrf(visit)
    @template.account.newPassword()
    <button>Set password</button>
  </form>
  @template.admin.roles()
</div>
`)
