@param io.geartrace.web.spc.Selection selection
<input type="hidden" name="part" value="${selection.part()}">
@if(selection.machine() != null)<input type="hidden" name="machine" value="${selection.machine()}">@endif
@if(selection.stream() != null)<input type="hidden" name="stream" value="${selection.stream()}">@endif
