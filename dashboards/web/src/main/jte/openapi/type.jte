@param com.fasterxml.jackson.databind.JsonNode schema
@if(schema.has("$ref"))
  !{String name = schema.get("$ref").asText().replaceFirst(".*/", "");}
  <a href="#schema-${name}">${name}</a>
@elseif(schema.has("items"))
  list of @template.openapi.type(schema.get("items"))
@elseif(schema.has("additionalProperties"))
  map of @template.openapi.type(schema.get("additionalProperties"))
@elseif(schema.has("anyOf"))
  @for(int i = 0; i < schema.get("anyOf").size(); i++)${i > 0 ? " or " : ""}@template.openapi.type(schema.get("anyOf").get(i))@endfor
@elseif(schema.has("enum"))
  @for(int i = 0; i < schema.get("enum").size(); i++)${i > 0 ? " | " : ""}<code class="nowrap">${schema.get("enum").get(i).asText()}</code>@endfor
@else
  ${schema.path("format").asText(schema.path("type").asText("any JSON"))}
@endif
