@import io.geartrace.web.frame.Caller
@param io.geartrace.web.frame.Visit visit
@template.frame.page(visit = visit, title = "Your account", content = @`
<div class="narrow stack">
  <header class="page-head">
    <h1>${visit.user()}</h1>
    <span class="badge info">${visit.caller().orElseThrow().role().code()}</span>
    @if(visit.knownBy(Caller.Proof.SESSION))
      <form class="actions" method="post" action="/logout">@template.frame.csrf(visit)<button>Log out</button></form>
    @endif
  </header>
  @if(visit.knownBy(Caller.Proof.SESSION))
    <form class="card" method="post" action="/account/password" hx-boost="true">
      <h2>Change your password</h2>
      @template.frame.csrf(visit)
      <label>Present password <input name="current" type="password" autocomplete="current-password" required></label>
      @template.account.newPassword()
      <button class="primary">Change password</button>
    </form>
  @elseif(visit.knownBy(Caller.Proof.DEMO))
    <p class="notice">The demo lets a browser on its own machine in as an admin, without a log-in. To try another role, <a href="/admin/users">add a user</a> and <a href="/login">log in</a>.</p>
  @endif
</div>
`)
