@import io.geartrace.storage.user.Role
@import io.geartrace.web.frame.Format
@param Role chosen
<label>Role
  <select name="role">
    @for(Role role : Role.OF_PEOPLE)<option value="${role.code()}" selected="${role == chosen}">${Format.words(role)}</option>@endfor
  </select>
</label>
