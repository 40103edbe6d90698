@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.account.LoginPages.Attempt model
@template.frame.page(visit = visit, title = "Log in", content = @`
<form class="card narrow" method="post" action="/login">
  <h1>Log in</h1>
  @if(model.refusal() != null)<p class="notice bad" role="alert">${model.refusal()}</p>@endif
  @template.frame.csrf(visit)
  <input type="hidden" name="next" value="${model.next()}">
  <label>Name <input name="username" value="${model.name()}" autocomplete="username" autocapitalize="none" required autofocus="${model.name().isEmpty()}"></label>
  <label>Password <input name="password" type="password" autocomplete="current-password" required autofocus="${!model.name().isEmpty()}"></label>
  <button class="primary">Log in</button>
  <p class="muted small">Forgot your password? An admin can set a new one.</p>
</form>
`)
