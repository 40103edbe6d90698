@import io.geartrace.web.spc.Analyses
@param io.geartrace.web.frame.Visit visit
@param io.geartrace.web.spc.ChartView model
@param boolean presentPhase
@for(var point : model.newestFirst())
  @if(!presentPhase || point.phase() == model.stream().present().number())<option value="${point.sequence()}">${Analyses.name(point, visit.format())}: ${model.quantity(point.value())}</option>@endif
@endfor
