-- Small chores that most components share: tags that mirror their state, tasks, and optional callbacks.
local upkeep = {}

---@param inst EntityScript
---@param tag string
---@param present any
function upkeep.set_tag(inst, tag, present)
    if present then
        inst:AddTag(tag)
    else
        inst:RemoveTag(tag)
    end
end

---@param tag string
---@return function # a property setter that keeps `tag` on the entity while the property is truthy
function upkeep.mirror(tag)
    return function(component, value)
        upkeep.set_tag(component.inst, tag, value)
    end
end

---Makes `tags` the only ones that the component has put on its entity through this function.
---@param component table
---@param tags string[]
function upkeep.own_tags(component, tags)
    local held, wanted = component._ownedtags or {}, {}
    for _, tag in ipairs(tags) do
        wanted[tag] = true
        component.inst:AddTag(tag)
    end
    for _, tag in ipairs(held) do
        if not wanted[tag] then
            component.inst:RemoveTag(tag)
        end
    end
    component._ownedtags = tags
end

---Cancels and forgets the task kept in `owner[field]`.
---@param owner table
---@param field string
function upkeep.cancel(owner, field)
    if owner[field] then
        owner[field]:Cancel()
        owner[field] = nil
    end
end

---@param callback function?
---@return any ... what the callback returns, if there is one
function upkeep.call(callback, ...)
    if callback then
        return callback(...)
    end
end

---Gives a class a method for each entry, which stores its argument in the named field.
---@param class table
---@param fields table<string, string> method name to field name
function upkeep.setters(class, fields)
    for method, field in pairs(fields) do
        class[method] = function(self, value)
            self[field] = value
        end
    end
end

---@param inst EntityScript
---@return boolean
function upkeep.is_dead(inst)
    return inst.components.health ~= nil and inst.components.health:IsDead()
end

---Removes an item, or one of its stack.
---@param item EntityScript
function upkeep.use_one(item)
    local stack = item.components.stackable
    local one = stack and stack:Get() or item
    one:Remove()
end

return upkeep
