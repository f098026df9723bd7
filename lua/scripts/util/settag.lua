---Makes a property setter that keeps a tag in step with the property's truth.
---@param tag string
---@return fun(component: table, value: any)
return function(tag)
    return function(component, value)
        component.inst:AddOrRemoveTag(tag, value)
    end
end
