@import io.geartrace.web.frame.Format
@param io.geartrace.storage.hob.Registered registered
<span class="badge ${registered.ending() == null ? "info" : "warn"}">${Format.words(registered.status())}</span>
