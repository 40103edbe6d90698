@import io.geartrace.web.frame.Format
@param io.geartrace.model.evaluation.Verdict verdict
<span class="badge ${verdict.code()}">${Format.words(verdict)}</span>
