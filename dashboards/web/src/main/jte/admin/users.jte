@import io.geartrace.storage.user.Role
@import io.geartrace.storage.user.Users
@import io.geartrace.web.frame.Format
@import io.geartrace.web.frame.Links
@param io.geartrace.web.frame.Visit visit
@param java.util.List<Users.User> model
@template.admin.page(visit = visit, title = "Users", content = @`
<div class="split">
  <div class="stack">
    @if(model.isEmpty())
      @template.frame.empty(title = "No users yet", next = @`Add an admin first, then everyone who needs a log-in.`)
    @else
      <section class="card">
        <table>
          <thead><tr><th>Name</th><th>Role</th><th>State</th><th>Last log-in</th><th>Added</th></tr></thead>
          <tbody>
          @for(var user : model)
            <tr>
              <th scope="row"><a href="/admin/users/${Links.encode(user.name())}">${user.name()}</a></th>
              <td>${Format.words(user.role())}</td>
              <td>@if(user.enabled())<span class="badge good">Enabled</span>@else<span class="badge">Disabled</span>@endif</td>
              <td>@template.frame.time(visit, user.lastLoginAt())</td>
              <td>@template.frame.time(visit, user.createdAt())</td>
            </tr>
          @endfor
          </tbody>
        </table>
      </section>
    @endif
    @template.admin.roles()
  </div>
  <form class="card" method="post" action="/admin/users" hx-boost="true">
    <h2>Add a user</h2>
    @template.frame.csrf(visit)
    <label>Name <input name="username" maxlength="64" autocomplete="off" autocapitalize="none" required></label>
    @template.admin.role(model.isEmpty() ? Role.ADMIN : Role.OPERATOR)
    @template.account.newPassword()
    <button class="primary">Add user</button>
  </form>
</div>
`)
