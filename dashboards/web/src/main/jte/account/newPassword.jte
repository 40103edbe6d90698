@import io.geartrace.web.account.Passwords
<label><span>New password <small>(${Passwords.SHORTEST} characters or more)</small></span>
  <input name="password" type="password" minlength="${Passwords.SHORTEST}" autocomplete="new-password" required></label>
<label>The same again <input name="again" type="password" autocomplete="new-password" required></label>
