@param com.fasterxml.jackson.databind.JsonNode types
@for(var type : types.properties())
  <div>@if(type.getValue().has("schema"))@template.openapi.type(type.getValue().get("schema"))@else<code>${type.getKey()}</code>@endif</div>
@endfor
