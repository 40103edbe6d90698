@param io.geartrace.web.frame.Visit visit
@param Integer model
<div id="latest-evaluation" data-live="inspection" data-number="${model}" hidden></div>
