@param io.geartrace.web.frame.Visit visit
@template.frame.page(visit = visit, title = "Welcome", content = @`
<form class="card narrow" method="post" action="/setup" hx-boost="true">
  <h1>Welcome to GearTrace</h1>
  <p>There is no default password. To become the first admin, paste the contents of the file <code>admin.token</code> from the server's data directory.</p>
  @template.frame.csrf(visit)
  <label>Token <input name="token" type="password" autocomplete="off" required autofocus></label>
  <label>Your user name <input name="username" autocomplete="username" autocapitalize="none" required></label>
  @template.account.newPassword()
  <button class="primary">Create the admin</button>
</form>
`)
