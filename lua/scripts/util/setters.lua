---Gives a class one method for each entry of `fields`, which stores its argument in the named field.
---@param class table
---@param fields table<string, string> Method names to field names.
return function(class, fields)
    for method, field in pairs(fields) do
        class[method] = function(self, value)
            self[field] = value
        end
    end
end
