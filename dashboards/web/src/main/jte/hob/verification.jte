@import io.geartrace.web.frame.Format
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.pipeline.hob.Verification model
<p class="notice ${model.outcome().good() ? "good" : "bad"}"><strong>${Format.words(model.outcome())}.</strong> ${model.message()}</p>
