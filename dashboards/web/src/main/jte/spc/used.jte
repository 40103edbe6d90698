@param Double used
@if(used == null)–@else<span class="nowrap"><meter min="0" max="1" low="0.8" high="0.999" optimum="0" value="${Math.max(0, used)}" aria-hidden="true"></meter> ${Math.max(0, (long) Math.floor(100 * used))} %</span>@endif
