-- `dofile` and the searcher for `package.path`. They are Lua so that errors pass through them unchanged.

-- Scripts may replace any global, as the game does `loadfile`.
local error, format, gmatch, gsub, loadfile, package, type =
    error, string.format, string.gmatch, string.gsub, loadfile, package, type

local loaders = {}

-- Keeps the caller's frame on the stack, which a tail call would drop.
local function pass(...)
    return ...
end

local function dofile(path)
    local chunk, problem = loadfile(path)
    if not chunk then
        error(problem, 0)
    end
    return pass(chunk())
end

---@param compile fun(path: string): function|string|nil gives the chunk, the compiler's message, or nil if absent
function loaders.install(compile)
    local function search(name)
        if type(package.path) ~= "string" then
            error("'package.path' must be a string", 0)
        end
        local marks = { ["?"] = gsub(name, "%.", "/") }
        local tried = ""
        for template in gmatch(package.path, "[^;]+") do
            local path = gsub(template, "%?", marks)
            local chunk = compile(path)
            if type(chunk) == "string" then
                error(format("error loading module '%s' from file '%s':\n\t%s", name, path, chunk), 0)
            elseif chunk then
                return chunk
            end
            tried = tried .. "\n\tno file '" .. path .. "'"
        end
        return tried
    end

    _G.dofile = dofile
    package.path = "./?.lua;./?/init.lua"
    package.cpath = ""
    rawset(package, "config", "/\n;\n?\n!\n-")
    package.loaders[2] = search
end

return loaders
