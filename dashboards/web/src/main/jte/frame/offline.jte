@param io.geartrace.web.frame.Visit visit
@if(visit.caller().isPresent())<div id="offline" class="offline" role="alert" data-zone="${visit.display().zone().getId()}" data-drawn="${visit.begunAt().toEpochMilli()}" hidden></div>@endif
