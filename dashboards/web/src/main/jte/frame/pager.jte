@import io.geartrace.web.frame.Format
@param io.geartrace.web.frame.Visit visit
@param long total
!{var paging = visit.paging(); long end = Math.min(total, (long) paging.offset() + paging.limit());}
@if(total > paging.limit() || paging.offset() > 0)
  <nav class="pager" aria-label="Pages">
    <span>@if(end > paging.offset())${Format.count(paging.offset() + 1L)}–${Format.count(end)} of @endif${Format.count(total)} in all</span>
    @if(paging.offset() > 0)<a class="button small" rel="prev" href="${visit.with("offset", Math.max(0, paging.offset() - paging.limit()))}">← Previous</a>@endif
    @if(end < total)<a class="button small" rel="next" href="${visit.with("offset", end)}">Next →</a>@endif
  </nav>
@endif
