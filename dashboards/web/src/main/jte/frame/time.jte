@param io.geartrace.web.frame.Visit visit
@param java.time.Instant at
@if(at == null)–@else<time datetime="${at.toString()}" title="${visit.display().time(at)}">${visit.format().time(at)}</time>@endif
