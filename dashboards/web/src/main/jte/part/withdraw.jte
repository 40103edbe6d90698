@param io.geartrace.web.frame.Visit visit
@param String code
@param String subject
@if(visit.may(io.geartrace.storage.user.Role.ENGINEER))
  <form method="post" action="/parts/tables/withdraw" hx-boost="true">
    @template.frame.csrf(visit)
    <input type="hidden" name="code" value="${code}">
    <button class="danger small" name="subject" value="${subject}">Withdraw the ${subject}</button>
  </form>
@endif
