@param io.geartrace.web.frame.Visit visit
<input type="hidden" name="csrf" value="${visit.csrfToken()}">
