---Turns a question about an entity into the function of no arguments that a condition node calls.
---@param inst EntityScript
---@param question fun(inst: EntityScript): any
---@return fun(): any
return function(inst, question)
    return function()
        return question(inst)
    end
end
