from .censored import fit_censored as fit_censored
from .censored_batch import fit_censored_batch as fit_censored_batch
from .concomitant import fit_concomitant as fit_concomitant
from .errors import DataWarning as DataWarning
from .errors import InputError as InputError
from .errors import NoEstimateError as NoEstimateError
from .fit import Fit as Fit
from .groups import fit_groups as fit_groups
from .linear_exponential_law import linear_exponential as linear_exponential
from .linear_exponential_ranks import order_statistics as order_statistics
from .power import independence_power as independence_power
from .rank_moments import normal_order_statistics as normal_order_statistics
from .selected import fit_selected as fit_selected
from .summary import Summary as Summary
from .truncated import fit_truncated as fit_truncated
from .truncated import truncated_moments as truncated_moments

__version__: str
