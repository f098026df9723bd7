---Copies the methods of each named module into a class, so that a large class can be kept in several files.
---@param class table
---@param ... string
return function(class, ...)
    for _, module in ipairs({ ... }) do
        for name, method in pairs(require(module)) do
            class[name] = method
        end
    end
end
